package org.layerbench.distributed;

/** What one node tells a neighbour. A message never changes, and refers to no node's state. */
interface Message {}
