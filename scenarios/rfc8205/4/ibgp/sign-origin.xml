<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/ibgp/sign-origin">
  <title>A route that began elsewhere in the AS is signed at the edge</title>
  <description>
    RFC 8205 can be read to give such a route an empty AS_PATH, or no path attribute at all.
  </description>
  <cases>
    <case name="empty-as-path" remove="false"/>
    <case name="no-as-path" remove="true"/>
  </cases>
  <let name="test-egress" value="true"/>
  <include file="../../../shared/two-routers.xml"/>

  <steps>
    <announce from="ingress" to="egress" prefix="192.0.2.0/24" as-path="empty">
      <attribute type="2" mode="remove" if="${remove}"/>
    </announce>
    <expect from="egress" to="receiver" prefix="192.0.2.0/24" secure-path="64500" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-sign-internal-origin"/>
    <expect-session if="${remove}" at="egress" with="ingress" state="up" since="2"
                    requirement="rfc8205-4.4-no-attribute"/>
  </steps>
</scenario>
