<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 6811" title="Origin validation" revision="rfc6811"
               url="https://www.rfc-editor.org/rfc/rfc6811" needs="origin">
  <must id="rfc6811-2-state" section="2" keyword="MUST" binds="router">
    set a route's state by the ROAs that cover and match it
  </must>
  <must id="rfc6811-2-origin-as" section="2" keyword="none" binds="router">
    take the origin from the last AS_SEQUENCE; a path that ends in a set has none
  </must>
  <must id="rfc6811-2-own-origin" section="2" keyword="none" binds="router">
    take its own AS for the origin of a path that is empty, or ends in a confederation segment
  </must>
  <must id="rfc6811-2-not-excluded" section="2" keyword="MUST NOT" binds="router">
    drop no route for its state unless configured to
  </must>
  <must id="rfc6811-3-policy" section="3" keyword="MUST" binds="router"
        untestable="It concerns the configuration language, and no scenario can have policy set a state.">
    let policy set the state
  </must>
  <must id="rfc6811-3-match" section="3" keyword="MUST" binds="router">
    let policy match on the state
  </must>
  <must id="rfc6811-3-four-octet" section="3" keyword="MUST" binds="router">
    support four-octet ASes
  </must>
  <must id="rfc6811-4-revalidate" section="4" keyword="MUST" binds="router">
    validate affected routes again when a ROA is added or removed
  </must>
</specification>
