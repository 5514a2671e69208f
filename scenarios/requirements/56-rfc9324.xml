<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 9324" title="Policy without refresh" revision="rfc9324"
               url="https://www.rfc-editor.org/rfc/rfc9324" needs="origin">
  <must id="rfc9324-4-keep-dropped" section="4" keyword="MUST" binds="router">
    keep a route that it drops for its origin, so that it can judge it again
  </must>
  <should id="rfc9324-5-no-refresh" section="5" keyword="none" binds="router">
    ask no neighbour for its routes again because RPKI data has changed
  </should>
  <must id="rfc9324-4-global-switch" section="4" keyword="MUST" binds="router"
        untestable="It concerns the configuration language.">
    have one switch, for all neighbours, that keeps dropped routes
  </must>
</specification>
