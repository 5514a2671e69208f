<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 2918" title="Route refresh" revision="rfc2918"
               url="https://www.rfc-editor.org/rfc/rfc2918" needs="route-refresh">
  <should id="rfc2918-4-offer" section="4" keyword="none" binds="router">
    offer the capability if it takes ROUTE-REFRESH messages
  </should>
  <must id="rfc2918-4-resend" section="4" keyword="none" binds="router">
    send a neighbour that asks all its routes of that family again, as policy allows
  </must>
  <must id="rfc2918-4-ignore-other" section="4" keyword="none" binds="router">
    ignore a request for a family that it did not offer
  </must>
  <must id="rfc2918-4-only-if-offered" section="4" keyword="none" binds="router">
    ask only a neighbour that has offered the capability
  </must>
  <should id="rfc2918-3-reserved" section="3" keyword="none" binds="router">
    ignore a request's reserved octet
  </should>
</specification>
