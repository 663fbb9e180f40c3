<#-- The template of licenses/THIRD-PARTY.txt in the archive. The Java libraries come from Maven.
     The native ones have no metadata: check their list whenever OR-Tools changes its version. -->
<#assign holders = {
  "apfloat": "Copyright (c) Mikko Tommila",
  "protobuf-java": "Copyright 2008 Google Inc."
}>
<#assign natives = [
  ["OR-Tools", "ortools jniortools", "Apache-2.0", "Google LLC", "https://github.com/google/or-tools"],
  ["Abseil", "absl abseil", "Apache-2.0", "The Abseil Authors", "https://github.com/abseil/abseil-cpp"],
  ["Protocol Buffers", "protobuf", "BSD-3-Clause", "2008 Google Inc.", "https://github.com/protocolbuffers/protobuf"],
  ["utf8_range", "utf8_validity", "MIT", "2019 Yibo Cai, 2022 Google LLC", "https://github.com/protocolbuffers/protobuf"],
  ["RE2", "re2", "BSD-3-Clause", "2009 The RE2 Authors", "https://github.com/google/re2"],
  ["The UTF-8 routines of RE2", "re2", "Lucent", "2002 Lucent Technologies", "https://github.com/google/re2"],
  ["zlib", "z zlib1", "Zlib", "1995-2024 Jean-loup Gailly and Mark Adler", "https://zlib.net"],
  ["bzip2", "bz2", "bzip2-1.0.6", "1996-2010 Julian R Seward", "https://sourceware.org/bzip2"],
  ["Eigen", "ortools", "MPL-2.0", "the Eigen authors", "https://gitlab.com/libeigen/eigen"],
  ["COIN-OR CoinUtils, Osi, Clp, Cgl and Cbc", "CoinUtils Osi OsiClp OsiCbc Clp ClpSolver Cgl Cbc CbcSolver", "EPL-2.0", "International Business Machines Corporation and others", "https://github.com/coin-or"],
  ["HiGHS", "highs", "MIT", "2025 HiGHS", "https://github.com/ERGO-Code/HiGHS"],
  ["BASICLU", "highs", "MIT", "2016-2018 ERGO-Code, 2020 ERGO", "https://github.com/ERGO-Code/basiclu"],
  ["IPX, used in Layerbench under the MIT license", "highs", "MIT", "2018-2020 ERGO-Code", "https://github.com/ERGO-Code/ipx"],
  ["cuPDLP-C", "highs", "MIT", "2023 COPT-Public", "https://github.com/COPT-Public/cuPDLP-C"],
  ["FilereaderLP", "highs", "MIT", "2020 Michael Feldmeier", "https://github.com/feldmeier/FilereaderLP"],
  ["pdqsort", "highs", "Zlib", "2021 Orson Peters", "https://github.com/orlp/pdqsort"],
  ["zstr", "highs scip", "MIT", "2015 Matei David, Ontario Institute for Cancer Research", "https://github.com/mateidavid/zstr"],
  ["SCIP and SoPlex", "scip", "Apache-2.0", "2002-2025 Zuse Institute Berlin (ZIB)", "https://github.com/scipopt"],
  ["Boost", "scip", "BSL-1.0", "the Boost authors", "https://www.boost.org"],
  ["fmt", "scip", "MIT", "2012 - present, Victor Zverovich", "https://github.com/fmtlib/fmt"],
  ["TinyCThread", "scip", "Zlib", "2012 Marcus Geelnard, 2013-2016 Evan Nemerson", "https://github.com/tinycthread/tinycthread"]
]>
Libraries in this archive
=========================

The folder lib/ holds the libraries below, unchanged. The text of each licence is in this folder,
under the licence's name. Where a library has several licences, you may choose among them.
The notices and licence files that a library brings itself are in the subfolder with its name.

The source of each library is at the address given. For the Java libraries it is also on Maven
Central, as the "sources" artifact of the same coordinates.

Java libraries
--------------
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.name}
  Artifact: ${library.groupId}:${library.artifactId}:${library.version}
  Licence: ${entry.getValue()?join(" or ")}
<#if holders[library.artifactId]??>
  ${holders[library.artifactId]}
</#if>
<#if library.url??>
  Source: ${library.url}
</#if>
</#list>

Native libraries inside the OR-Tools jars
-----------------------------------------

"Files" gives the names without the prefix and suffix of each system. On Windows, some of these
libraries are linked into the file of OR-Tools itself.
<#list natives as library>

${library[0]}
  Files: ${library[1]}
  Licence: ${library[2]}
  Copyright (c) ${library[3]}
  Source: ${library[4]}
</#list>

Native library inside the JNA jar
---------------------------------

libffi
  Files: jnidispatch
  Licence: MIT
  Copyright (c) Anthony Green, Red Hat, Inc and others
  Source: https://github.com/libffi/libffi
