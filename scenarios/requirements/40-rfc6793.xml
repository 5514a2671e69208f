<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 6793" title="Four-octet ASes" revision="rfc6793"
               url="https://www.rfc-editor.org/rfc/rfc6793">
  <must id="rfc6793-4.1-capability" section="4.1" keyword="SHALL" binds="router">
    offer four-octet ASes in its OPEN, with its AS as the value
  </must>
  <must id="rfc6793-4.1-as-from-capability" section="4.1" keyword="MUST" binds="router">
    take a neighbour's AS from that capability, not from My Autonomous System
  </must>
  <must id="rfc6793-4.1-four-octet-encoding" section="4.1" keyword="MUST" binds="router">
    read and write AS_PATH and AGGREGATOR with four-octet ASes where both sides offered them
  </must>
  <must id="rfc6793-4.1-no-as4-attributes" section="4.1" keyword="MUST NOT" binds="sender">
    send no AS4_PATH or AS4_AGGREGATOR to a four-octet neighbour
  </must>
  <must id="rfc6793-4.1-discard-as4-attributes" section="4.1" keyword="MUST" binds="router">
    discard those two attributes from a four-octet neighbour, and keep the route
  </must>
  <must id="rfc6793-4.2.1-as-trans" section="4.2.1" keyword="MUST" binds="router">
    appear as AS_TRANS to a two-octet neighbour if its AS needs four octets
  </must>
  <must id="rfc6793-4.2.2-as4-path" section="4.2.2" keyword="MUST" binds="sender">
    give a two-octet neighbour an AS_PATH with AS_TRANS for each large AS, and the truth in AS4_PATH
  </must>
  <must id="rfc6793-4.2.2-no-needless-as4" section="4.2.2" keyword="MUST NOT" binds="sender">
    send no AS4_PATH or AS4_AGGREGATOR whose ASes all fit two octets
  </must>
  <must id="rfc6793-4.2.2-no-confed-segments" section="4.2.2" keyword="MUST" binds="sender">
    leave confederation segments out of AS4_PATH
  </must>
  <must id="rfc6793-4.2.2-as4-aggregator" section="4.2.2" keyword="MUST" binds="sender">
    give a two-octet neighbour a large aggregator as AS_TRANS, and the truth in AS4_AGGREGATOR
  </must>
  <must id="rfc6793-4.2.3-merge" section="4.2.3" keyword="SHALL" binds="router">
    rebuild the path from AS4_PATH and as much of the front of AS_PATH as it lacks
  </must>
  <must id="rfc6793-4.2.3-longer-as4-path" section="4.2.3" keyword="SHALL" binds="router">
    ignore an AS4_PATH that is longer than the AS_PATH
  </must>
  <must id="rfc6793-4.2.3-aggregator" section="4.2.3" keyword="SHALL" binds="router">
    given both aggregators, use the AS4 attributes only if AGGREGATOR holds AS_TRANS
  </must>
  <must id="rfc6793-6-confed-segments" section="6" keyword="MUST" binds="router">
    drop confederation segments from a received AS4_PATH, and use the rest
  </must>
  <must id="rfc6793-6-malformed" section="6" keyword="MUST" binds="router">
    discard a malformed AS4_PATH or AS4_AGGREGATOR, and keep the route
  </must>
</specification>
