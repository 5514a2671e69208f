<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 7947" title="Route servers" revision="rfc7947"
               url="https://www.rfc-editor.org/rfc/rfc7947">
  <should id="rfc7947-2.2.2.1-path-unchanged" section="2.2.2.1" keyword="SHOULD NOT" binds="sender"
          needs="route-server">
    as a route server, pass an AS_PATH on as it came, without its own AS
  </should>
  <must id="rfc7947-2.2.2.2-client-accepts" section="2.2.2.2" keyword="MUST" binds="router">
    as a client, be able to accept a path that does not start with the route server's AS
  </must>
</specification>
