<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="8210bis -26" url="https://datatracker.ietf.org/doc/html/draft-ietf-sidrops-8210bis-26" needs="rtr-2 aspa">
  <must id="8210bis-5.12-replace" section="5.12">
    let an ASPA replace the customer's earlier one
  </must>
  <must id="8210bis-5.12-withdraw" section="5.12">
    remove the whole ASPA when it is withdrawn
  </must>
  <must id="8210bis-5.12-no-providers" section="5.12">
    answer an announcement with no providers with Error Report 9
  </must>
  <must id="8210bis-5.12-as-zero-alone" section="5.12">
    answer AS 0 among other providers with Error Report 9
  </must>
  <must id="8210bis-7-highest-version" section="7" needs="rtr-2">
    ask first for the highest version that it has
  </must>
  <should id="8210bis-11.3-at-end-of-data" section="11.3" needs="rtr-2"
          untestable="The state in between is brief, and no barrier can show its absence.">
    apply records only at End of Data
  </should>
  <must id="8210bis-12-flush" section="12" needs="rtr-2">
    flush what it learnt from the cache after a fatal error
  </must>
</specification>
