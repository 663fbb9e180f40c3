<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes>
   <node id="1"/>
   <node id="2"/>
   <node id="3"/>
   <node id="4"/>
   <node id="5"/>
  </nodes>
  <links>
   <link id="L12"><source>1</source><target>2</target>
    <preInstalledModule><capacity>3.0</capacity></preInstalledModule></link>
   <link id="L13"><source>1</source><target>3</target>
    <preInstalledModule><capacity>2.0</capacity></preInstalledModule></link>
   <link id="L23"><source>2</source><target>3</target>
    <preInstalledModule><capacity>1.0</capacity></preInstalledModule></link>
   <link id="L24"><source>2</source><target>4</target>
    <preInstalledModule><capacity>2.0</capacity></preInstalledModule></link>
   <link id="L35"><source>3</source><target>5</target>
    <preInstalledModule><capacity>2.0</capacity></preInstalledModule></link>
   <link id="L45"><source>4</source><target>5</target>
    <preInstalledModule><capacity>1.0</capacity></preInstalledModule></link>
  </links>
 </networkStructure>
 <demands><demand id="D1"><source>1</source><target>5</target></demand></demands>
</network>
