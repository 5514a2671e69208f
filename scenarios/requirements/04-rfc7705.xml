<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 7705" url="https://www.rfc-editor.org/rfc/rfc7705" needs="local-as">
  <must id="rfc7705-3.3-by-neighbour" section="3.3">
    apply the migration to chosen neighbours only
  </must>
  <should id="rfc7705-3.3-open-with-local-as" section="3.3">
    open the session with the local AS, not the global one
  </should>
  <should id="rfc7705-3.3-dual-as-no-rewrite" section="3.3">
    leave paths alone on a session that came up with the global AS
  </should>
  <should id="rfc7705-3.3-loop" section="3.3">
    go on detecting loops through the global AS
  </should>
  <should id="rfc7705-3.3-prepend-inbound" section="3.3">
    add the local AS to routes from the legacy neighbour
  </should>
  <should id="rfc7705-3.3-prepend-outbound" section="3.3">
    add the global AS and then the local AS toward the legacy neighbour
  </should>
  <must id="rfc7705-3.3-no-prepend" section="3.3">
    with No Prepend Inbound, add no local AS to routes from the legacy neighbour
  </must>
  <must id="rfc7705-3.3-global-to-others" section="3.3">
    still add the global AS toward other eBGP neighbours
  </must>
  <must id="rfc7705-3.3-replace-as" section="3.3">
    with Replace Old AS, add only the local AS toward the legacy neighbour
  </must>
  <must id="rfc7705-4.2-by-neighbour" section="4.2" needs="local-as-ibgp">
    apply the iBGP migration to chosen neighbours only
  </must>
  <must id="rfc7705-4.2-accept-either" section="4.2" needs="local-as-ibgp">
    accept an iBGP OPEN with the global or the local AS
  </must>
  <must id="rfc7705-4.2-open-with-either" section="4.2" needs="local-as-ibgp">
    open with the global or the local AS
  </must>
  <should id="rfc7705-4.2-global-first" section="4.2" needs="local-as-ibgp">
    try the global AS first, and the local one after Bad Peer AS
  </should>
  <must id="rfc7705-4.2-native-ibgp" section="4.2" needs="local-as-ibgp">
    treat such a session as ordinary iBGP
  </must>
</specification>
