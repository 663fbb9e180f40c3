<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="450"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="OneTopLevelClass"/>
    <module name="ModifierOrder"/>
    <module name="ConstantName"/>
    <module name="MethodName"/>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="TypeName">
      <property name="format" value="^(?!Default)[A-Z][A-Za-z0-9]*(?&lt;!Impl|Util|Utils)$"/>
    </module>
    <module name="PackageName">
      <property name="format" value="^[a-z]+(\.(?!(util|impl|common)\b)[a-z][a-z0-9]*)*$"/>
    </module>
    <!-- Javadoc is demanded wherever the nearest @API mark says STABLE. -->
    <module name="MissingJavadocType">
      <property name="id" value="SupportedJavadoc"/>
      <property name="scope" value="protected"/>
    </module>
    <module name="MissingJavadocMethod">
      <property name="id" value="SupportedJavadoc"/>
      <property name="scope" value="protected"/>
      <property name="tokens" value="METHOD_DEF, CTOR_DEF"/>
    </module>
    <module name="JavadocVariable">
      <property name="id" value="SupportedJavadoc"/>
      <property name="accessModifiers" value="public, protected"/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="SupportedJavadoc"/>
      <property name="query" value="//*[MODIFIERS or self::ENUM_CONSTANT_DEF][not(
          ancestor-or-self::*[MODIFIERS/ANNOTATION/IDENT[@text = 'API']][1]
          [MODIFIERS/ANNOTATION//IDENT[@text = 'STABLE']])]"/>
    </module>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME"/>
    </module>
  </module>
</module>
