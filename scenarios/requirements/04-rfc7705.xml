<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 7705" title="Local AS" revision="rfc7705"
               url="https://www.rfc-editor.org/rfc/rfc7705" needs="local-as">
  <must id="rfc7705-3.3-by-neighbour" section="3.3" keyword="MUST" binds="router">
    apply the migration to chosen neighbours only
  </must>
  <should id="rfc7705-3.3-open-with-local-as" section="3.3" keyword="SHOULD" binds="router">
    open the session with the local AS, not the global one
  </should>
  <may id="rfc7705-3.3-dual-as" section="3.3" keyword="MAY" binds="router" needs="dual-as">
    bring the session up with the local or the global AS, whichever the neighbour expects
  </may>
  <should id="rfc7705-3.3-dual-as-no-rewrite" section="3.3" keyword="SHOULD NOT" binds="sender"
          needs="dual-as">
    leave paths alone on a session that came up with the global AS
  </should>
  <should id="rfc7705-3.3-loop" section="3.3" keyword="none" binds="author"
          untestable="RFC 7705 leaves loop detection to the implementation. The rule on loops is RFC 4271's.">
    go on detecting loops through the global AS
  </should>
  <should id="rfc7705-3.3-prepend-inbound" section="3.3" keyword="SHOULD" binds="sender">
    add the local AS to routes from the legacy neighbour
  </should>
  <should id="rfc7705-3.3-prepend-outbound" section="3.3" keyword="SHOULD" binds="sender">
    add the global AS and then the local AS toward the legacy neighbour
  </should>
  <must id="rfc7705-3.3-no-prepend" section="3.3" keyword="MUST NOT" binds="sender">
    with No Prepend Inbound, add no local AS to routes from the legacy neighbour
  </must>
  <must id="rfc7705-3.3-global-to-others" section="3.3" keyword="MUST" binds="sender">
    with No Prepend Inbound, still add the global AS toward other eBGP neighbours
  </must>
  <must id="rfc7705-3.3-replace-as" section="3.3" keyword="MUST" binds="sender">
    with Replace Old AS, add only the local AS toward the legacy neighbour
  </must>
  <must id="rfc7705-4.2-by-neighbour" section="4.2" keyword="MUST" binds="router"
        needs="dual-as-ibgp">
    apply the iBGP migration to chosen neighbours only
  </must>
  <must id="rfc7705-4.2-accept-either" section="4.2" keyword="MUST" binds="router"
        needs="dual-as-ibgp">
    accept an iBGP OPEN with the global or the local AS
  </must>
  <must id="rfc7705-4.2-open-with-either" section="4.2" keyword="MUST" binds="router"
        needs="dual-as-ibgp">
    open with the global or the local AS
  </must>
  <should id="rfc7705-4.2-global-first" section="4.2" keyword="SHOULD" binds="router"
          needs="dual-as-ibgp">
    try the global AS first, and the local one after Bad Peer AS
  </should>
  <must id="rfc7705-4.2-native-ibgp" section="4.2" keyword="MUST" binds="sender"
        needs="dual-as-ibgp">
    treat such a session as ordinary iBGP
  </must>
</specification>
