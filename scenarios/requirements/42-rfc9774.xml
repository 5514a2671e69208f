<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 9774" title="No AS_SETs" revision="rfc9774"
               url="https://www.rfc-editor.org/rfc/rfc9774" needs="no-as-sets">
  <must id="rfc9774-3-not-sent" section="3" keyword="MUST NOT" binds="router">
    advertise no route with an AS_SET or AS_CONFED_SET, unless configured to
  </must>
  <must id="rfc9774-3-withdraw" section="3" keyword="MUST" binds="router">
    treat a route with such a set in AS_PATH or AS4_PATH as withdrawn, unless configured not to
  </must>
</specification>
