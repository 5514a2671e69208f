<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 4456" title="Route reflection" revision="rfc4456"
               url="https://www.rfc-editor.org/rfc/rfc4456" needs="route-reflector">
  <must id="rfc4456-6-reflect" section="6" keyword="none" binds="router">
    reflect a client's route to all other iBGP neighbours, and a non-client's to the clients
  </must>
  <must id="rfc4456-6-not-between-non-clients" section="6" keyword="none" binds="router">
    reflect no route from one non-client to another
  </must>
  <must id="rfc4456-8-cluster-list" section="8" keyword="MUST" binds="sender">
    add its cluster to the CLUSTER_LIST of a route that it reflects
  </must>
  <should id="rfc4456-10-path-unchanged" section="10" keyword="SHOULD NOT" binds="sender">
    leave the AS_PATH of a reflected route as it is
  </should>
</specification>
