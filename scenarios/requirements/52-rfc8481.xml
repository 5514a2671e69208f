<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8481" title="Origin clarifications" revision="rfc8481"
               url="https://www.rfc-editor.org/rfc/rfc8481" needs="origin">
  <must id="rfc8481-4-ibgp" section="4" keyword="MUST" binds="router">
    validate the routes of iBGP neighbours too
  </must>
  <must id="rfc8481-4-own-routes" section="4" keyword="MUST" binds="router">
    validate the routes that it originates
  </must>
  <must id="rfc8481-4-own-as" section="4" keyword="MUST" binds="router">
    take its own AS for the origin of a route with no path
  </must>
  <must id="rfc8481-4-choose-as" section="4" keyword="MUST" binds="router"
        untestable="It concerns the configuration language.">
    in several ASes, let the operator say which one originates
  </must>
  <must id="rfc8481-5-no-policy" section="5" keyword="MUST NOT" binds="router">
    act on a route's state only as the operator has configured
  </must>
</specification>
