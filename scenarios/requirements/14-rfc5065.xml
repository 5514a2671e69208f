<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 5065" title="Confederations" revision="rfc5065"
               url="https://www.rfc-editor.org/rfc/rfc5065" needs="confederation">
  <must id="rfc5065-4-identifier-outside" section="4" keyword="MUST" binds="router">
    be known to the outside by the identifier alone, never by its Member-AS
  </must>
  <must id="rfc5065-4.1-segments-stay-inside" section="4.1" keyword="MUST" binds="sender">
    send no confederation segment to the outside
  </must>
  <must id="rfc5065-4.1-identifier" section="4.1" keyword="SHALL" binds="sender">
    toward the outside, put the identifier in place of the confederation segments
  </must>
  <must id="rfc5065-4.1-member-segment" section="4.1" keyword="none" binds="sender">
    toward another Member-AS, put its own first, in a confederation segment
  </must>
</specification>
