<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 5492" title="Capabilities" revision="rfc5492"
               url="https://www.rfc-editor.org/rfc/rfc5492">
  <must id="rfc5492-3-both-offered" section="3" keyword="none" binds="router">
    use a capability only on a session where both sides offered it
  </must>
  <must id="rfc5492-3-ignore-unknown" section="3" keyword="MUST" binds="router">
    ignore a capability that it does not know or support, and keep the session
  </must>
  <must id="rfc5492-4-repeated" section="4" keyword="MUST" binds="router">
    accept the same capability more than once
  </must>
  <must id="rfc5492-4-several-parameters" section="4" keyword="MUST" binds="router">
    accept capabilities that are spread over several Optional Parameters
  </must>
</specification>
