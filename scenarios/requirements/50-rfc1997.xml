<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 1997" title="Communities" revision="rfc1997"
               url="https://www.rfc-editor.org/rfc/rfc1997">
  <must id="rfc1997-no-export" section="Well-known Communities" keyword="MUST NOT" binds="router">
    keep a route with NO_EXPORT inside its AS, or its confederation
  </must>
  <must id="rfc1997-no-advertise" section="Well-known Communities" keyword="MUST NOT" binds="router">
    send a route with NO_ADVERTISE to no neighbour
  </must>
  <must id="rfc1997-no-export-subconfed" section="Well-known Communities" keyword="MUST NOT" binds="router">
    keep a route with NO_EXPORT_SUBCONFED inside its AS, or its Member-AS
  </must>
  <should id="rfc1997-transitive" section="COMMUNITIES attribute" keyword="none" binds="sender">
    pass a route's communities on, where no policy changes them
  </should>
</specification>
