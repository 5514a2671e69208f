<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 6996" title="Private ASes" revision="rfc6996"
               url="https://www.rfc-editor.org/rfc/rfc6996" needs="remove-private-as">
  <must id="rfc6996-4-remove" section="4" keyword="MUST" binds="sender">
    where set to, take the private ASes of both ranges out of the path
  </must>
  <must id="rfc6996-5-ranges" section="5" keyword="none" binds="sender">
    take no AS outside the two ranges for private
  </must>
</specification>
