<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 5065" url="https://www.rfc-editor.org/rfc/rfc5065" needs="confederation">
  <must id="rfc5065-4.1-segments-stay-inside" section="4.1">
    send no confederation segment to the outside
  </must>
</specification>
