package org.splicebench.plugins.joins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.Unit;
import org.splicebench.phonetics.PhoneSet;

/** Which joins to show, by the phone or the class on either side. */
record PhoneFilter(String label, IntPredicate phone) {
  /** Every filter that a phone set allows, the first letting all joins pass. */
  static List<PhoneFilter> of(PhoneSet set) {
    List<PhoneFilter> filters = new ArrayList<>(List.of(new PhoneFilter("All phones", id -> true)));
    IntStream.range(0, set.size())
        .mapToObj(set::phoneClass)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .forEach(
            phoneClass ->
                filters.add(
                    new PhoneFilter(
                        "All " + phoneClass.label() + "s",
                        id -> set.phoneClass(id) == phoneClass)));
    IntStream.range(1, set.size())
        .forEach(wanted -> filters.add(new PhoneFilter(set.symbol(wanted), id -> id == wanted)));
    return filters;
  }

  boolean passes(Unit left, Unit right, boolean midPhoneOnly) {
    return (!midPhoneOnly || left.content().half() == Half.FIRST)
        && (phone.test(left.phone().id()) || phone.test(right.phone().id()));
  }
}
