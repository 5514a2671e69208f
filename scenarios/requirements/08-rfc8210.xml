<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8210" title="RTR version 1" revision="rfc8210"
               url="https://www.rfc-editor.org/rfc/rfc8210" needs="rtr-1">
  <must id="rfc8210-4-reconnect" section="4" keyword="none" binds="router" rtr="1 2">
    connect again to a cache that it has lost, and catch up
  </must>
  <must id="rfc8210-4-serial" section="4" keyword="none" binds="router" rtr="1 2">
    ask from the serial, and in the session, of the last End of Data
  </must>
  <must id="rfc8210-4-wrap" section="4" keyword="MUST" binds="router" rtr="1 2">
    keep up with a cache whose serial wraps around
  </must>
  <must id="rfc8210-5-reserved" section="5" keyword="MUST" binds="router" rtr="1 2">
    ignore what a reserved field holds
  </must>
  <must id="rfc8210-5-zero" section="5" keyword="MUST" binds="router" rtr="1 2">
    send queries in their layout, with zero in the reserved field
  </must>
  <should id="rfc8210-5.1-unknown-withdrawal" section="5.1" keyword="none" binds="router" rtr="1 2"
          needs="rtr">
    notice the withdrawal of a record that it does not hold, and reset the session
  </should>
  <must id="rfc8210-5.1-session-id" section="5.1" keyword="MUST" binds="router" rtr="1 2">
    answer a changed Session ID with Error Report 0, and drop the session
  </must>
  <must id="rfc8210-5.1-session-by-version" section="5.1" keyword="MUST" binds="router" rtr="1 2">
    take a session in another version for another session
  </must>
  <must id="rfc8210-5.1-flush" section="5.1" keyword="MUST" binds="router" rtr="1 2">
    then flush what it learnt from that cache
  </must>
  <must id="rfc8210-5.1-flags" section="5.1" keyword="MUST" binds="router" rtr="1">
    look only at the lowest bit of the Flags
  </must>
  <must id="rfc8210-5.1-exact-record" section="5.1" keyword="none" binds="router" rtr="1 2"
        needs="rtr">
    add or delete just the one record that a PDU names
  </must>
  <should id="rfc8210-5.1-length" section="5.1" keyword="none" binds="router" rtr="1 2" needs="rtr">
    make no use of a PDU whose length does not fit its layout
  </should>
  <should id="rfc8210-5.1-prefix-lengths" section="5.1" keyword="none" binds="router" rtr="1 2"
          needs="rtr">
    make no use of a ROA whose lengths are impossible
  </should>
  <should id="rfc8210-5.2-notify-session-id" section="5.2" keyword="none" binds="router" rtr="1 2">
    notice a changed Session ID in a Serial Notify too
  </should>
  <must id="rfc8210-5.2-early-notify" section="5.2" keyword="MUST" binds="router" rtr="1 2">
    ignore a Serial Notify, of any version, until the version is agreed
  </must>
  <must id="rfc8210-5.3-in-order" section="5.3" keyword="none" binds="router" rtr="1 2">
    apply a response's withdrawals and announcements in their order
  </must>
  <must id="rfc8210-5.5-whole-response" section="5.5" keyword="none" binds="router" rtr="1 2"
        needs="rtr">
    take in every record of a response, however long it is and however it is cut up
  </must>
  <should id="rfc8210-5.6-duplicate" section="5.6" keyword="SHOULD" binds="router" rtr="1 2"
          needs="rtr">
    answer a duplicate announcement with Error Report 7
  </should>
  <must id="rfc8210-5.10-router-key" section="5.10" keyword="none" binds="router" rtr="1 2">
    take a Router Key PDU in its stride, with or without BGPsec
  </must>
  <should id="rfc8210-5.10-duplicate-key" section="5.10" keyword="SHOULD" binds="router" rtr="1 2"
          needs="rtr-1 bgpsec">
    answer a duplicate Router Key with Error Report 7
  </should>
  <must id="rfc8210-5.10-compare-keys" section="5.10" keyword="MUST" binds="router" rtr="1 2">
    take two Router Keys for the same only if SKI, AS and public key all agree
  </must>
  <must id="rfc8210-5.11-no-error-for-error" section="5.11" keyword="MUST NOT" binds="router"
        rtr="1 2" needs="rtr">
    never answer an Error Report with another
  </must>
  <must id="rfc8210-5.11-form" section="5.11" keyword="MUST" binds="router" rtr="1 2" needs="rtr">
    send Error Reports whose lengths add up, and whose text is UTF-8
  </must>
  <should id="rfc8210-5.11-quote" section="5.11" keyword="none" binds="router" rtr="1 2"
          needs="rtr">
    put into an Error Report no other PDU than one that it was sent
  </should>
  <should id="rfc8210-5.11-bad-report" section="5.11" keyword="SHOULD" binds="router" rtr="1 2"
          needs="rtr">
    drop the session on an Error Report that is itself wrong
  </should>
  <should id="rfc8210-6-refresh" section="6" keyword="SHOULD NOT" binds="router" rtr="1 2">
    poll no sooner than the Refresh Interval says, unless it is notified
  </should>
  <should id="rfc8210-6-retry" section="6" keyword="SHOULD NOT" binds="router" rtr="1 2">
    repeat a failed query no sooner than the Retry Interval says
  </should>
  <should id="rfc8210-6-first-retry" section="6" keyword="SHOULD" binds="router" rtr="1 2"
          needs="rtr-1 quick-retry">
    keep trying a cache that has never served it
  </should>
  <must id="rfc8210-6-expire" section="6" keyword="MUST NOT" binds="router" rtr="1 2"
        needs="rtr-1 short-expiry">
    keep no data past the Expire Interval
  </must>
  <may id="rfc8210-7-retry" section="7" keyword="MAY" binds="router" rtr="1 2" needs="rtr">
    try again in version 0 when a cache has ended the connection over the version
  </may>
  <must id="rfc8210-7-downgrade" section="7" keyword="MUST" binds="router" rtr="1 2">
    when the cache answers in version 0, fall back to it or end the connection
  </must>
  <must id="rfc8210-7-version-change" section="7" keyword="MUST" binds="router" rtr="1 2">
    drop the session when a PDU has another version than was agreed
  </must>
  <must id="rfc8210-7-unknown-version" section="7" keyword="MUST" binds="router" rtr="1 2">
    when the first answer has an unknown version, fall back, or report it and leave
  </must>
  <should id="rfc8210-7-report-version" section="7" keyword="SHOULD" binds="router" rtr="1 2">
    answer a PDU of another version than was agreed with Error Report 8
  </should>
  <should id="rfc8210-8-sequence" section="8" keyword="none" binds="router" rtr="1 2" needs="rtr">
    let no PDU that comes out of turn change its data, unless it drops the session
  </should>
  <must id="rfc8210-8.1-first-query" section="8.1" keyword="MUST" binds="router" rtr="1 2">
    start with a Reset Query or a Serial Query
  </must>
  <must id="rfc8210-8.1-poll" section="8.1" keyword="MUST" binds="router" rtr="1 2">
    poll the cache each Refresh Interval, without being notified
  </must>
  <must id="rfc8210-8.3-cache-reset" section="8.3" keyword="MUST" binds="router" rtr="1 2"
        needs="rtr">
    answer a Cache Reset by loading everything again
  </must>
  <must id="rfc8210-8.4-no-data" section="8.4" keyword="MUST" binds="router" rtr="1 2">
    after No Data Available, send Reset Queries until it is served
  </must>
  <should id="rfc8210-8.4-other-caches" section="8.4" keyword="SHOULD" binds="router" rtr="1 2"
          needs="rtr-1 second-cache">
    turn to another cache after No Data Available
  </should>
  <should id="rfc8210-10-retain" section="10" keyword="SHOULD" binds="router" rtr="1 2">
    keep a cache's data until they expire, while it has no others
  </should>
  <must id="rfc8210-10-next-cache" section="10" keyword="none" binds="router" rtr="1 2"
        needs="rtr-1 second-cache">
    turn to the next cache when the preferred one cannot be reached
  </must>
  <must id="rfc8210-10-by-source" section="10" keyword="MUST" binds="router" rtr="1 2"
        needs="rtr-1 second-cache">
    let what one cache says change only that cache's data
  </must>
  <must id="rfc8210-12-fatal" section="12" keyword="MUST" binds="router" rtr="1 2" needs="rtr">
    drop the session after a fatal error
  </must>
  <may id="rfc8210-12-error-codes" section="12" keyword="none" binds="router" rtr="1 2" needs="rtr">
    report a corrupt or unknown PDU, or an unknown withdrawal, with its code
  </may>
  <should id="rfc8210-12-right-code" section="12" keyword="none" binds="router" rtr="1 2"
          needs="rtr">
    when it reports a fault that has a code of its own, use that code
  </should>
</specification>
