<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8893" title="Egress validation" revision="rfc8893"
               url="https://www.rfc-editor.org/rfc/rfc8893" needs="origin-egress">
  <must id="rfc8893-3-egress-policy" section="3" keyword="MUST" binds="router">
    let the policy toward a neighbour act on a route's state
  </must>
  <must id="rfc8893-3-effective-origin" section="3" keyword="MUST" binds="router">
    at egress, validate the origin that the neighbour would see
  </must>
  <should id="rfc8893-4-after-policy" section="4" keyword="SHOULD" binds="router"
          untestable="It concerns the configuration language.">
    let validation come after the other outbound policies
  </should>
  <should id="rfc8893-4-list" section="4" keyword="SHOULD" binds="router"
          untestable="It concerns the management interface.">
    list the routes that it held back
  </should>
</specification>
