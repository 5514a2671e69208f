<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 7607" title="AS 0" revision="rfc7607"
               url="https://www.rfc-editor.org/rfc/rfc7607">
  <must id="rfc7607-2-never-send" section="2" keyword="MUST NOT" binds="router">
    never send AS 0 in a path, in an aggregator or in an OPEN
  </must>
  <must id="rfc7607-2-as-path" section="2" keyword="MUST" binds="router">
    take AS 0 in AS_PATH or AGGREGATOR for malformed
  </must>
  <must id="rfc7607-2-as4-path" section="2" keyword="MUST" binds="router">
    discard an AS4_PATH that holds AS 0
  </must>
  <must id="rfc7607-2-open" section="2" keyword="MUST" binds="router"
        untestable="It shows only on a session that accepts any AS, and a scenario always names the neighbour's.">
    refuse an OPEN from AS 0 with Bad Peer AS
  </must>
  <must id="rfc7607-2-as4-aggregator" section="2" keyword="MUST" binds="router">
    discard an AS4_AGGREGATOR that holds AS 0
  </must>
</specification>
