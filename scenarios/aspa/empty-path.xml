<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/empty-path">
  <title>An empty path from eBGP is Invalid, from a transparent route server too</title>
  <cases>
    <case name="customer" customer="neighbour" provider="target"/>
    <case name="route-server" route-server="neighbour" client="target"/>
  </cases>
  <include file="../shared/neighbour.xml"/>

  <rpki>
    <aspa customer="64496" providers="64497"/>
  </rpki>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="empty"/>
    <expect-verdict at="target" from="neighbour" prefix="192.0.2.0/24" aspa="invalid"
                    requirement="aspa-5.4-empty-path"/>
    <expect-session if="${customer}" at="target" with="neighbour" state="up" since="2"
                    requirement="rfc7606-7.2-first-as"/>
  </steps>
</scenario>
