package org.layerbench.symbol;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.IdentityHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.network.Network;

/**
 * The code in which each link belongs to at most one <em>session</em>, and no two are mixed. In a
 * tree, which carries one unit, each link repeats one link. In any other session, each link mixes
 * all links of its session that enter its tail.
 */
public final class SessionCode {
  /** The session of an unused link. */
  public static final int UNUSED = -1;

  private SessionCode() {}

  /**
   * Builds it. Links that the source cannot reach within their session stay unused.
   *
   * @param session by link
   * @param layers what the source combines for each session
   * @param isTree whether a session is a tree
   */
  public static Code of(
      Network network, int[] session, IntFunction<LayerRange> layers, IntPredicate isTree) {
    // By node and session, the links that bring it, the one nearest to the source first.
    var heard = new LongObjectHashMap<IntArrayList>();
    var leaving = new LongObjectHashMap<IntArrayList>();
    var fed = new IntArrayList();
    for (int link = 0; link < session.length; link++) {
      if (session[link] != UNUSED && network.tail(link) == network.source()) {
        fed.add(link);
      } else if (session[link] != UNUSED) {
        listAt(leaving, network.tail(link), session[link]).add(link);
      }
    }
    for (int i = 0; i < fed.size(); i++) {
      int link = fed.get(i);
      IntArrayList bringing = listAt(heard, network.head(link), session[link]);
      if (bringing.isEmpty()) {
        fed.addAll(listAt(leaving, network.head(link), session[link]));
      }
      if (bringing.isEmpty() || !isTree.test(session[link])) {
        bringing.add(link);
      }
    }
    var code = new CodeBuilder(network);
    var shared = new IdentityHashMap<IntArrayList, int[]>();
    for (int link : fed.toArray()) {
      if (network.tail(link) == network.source()) {
        LayerRange range = layers.apply(session[link]);
        code.fresh(link, range.first(), range.last());
      } else {
        IntArrayList inputs = listAt(heard, network.tail(link), session[link]);
        code.add(link, 0, shared.computeIfAbsent(inputs, IntArrayList::toArray));
      }
    }
    return code.build();
  }

  private static IntArrayList listAt(LongObjectHashMap<IntArrayList> lists, int node, int session) {
    long key = (long) node << Integer.SIZE | session;
    if (!lists.containsKey(key)) {
      lists.put(key, new IntArrayList());
    }
    return lists.get(key);
  }
}
