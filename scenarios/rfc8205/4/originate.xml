<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/originate">
  <title>An originated route is signed to each neighbour's own AS</title>
  <cases>
    <case name="ipv4" prefix="203.0.113.0/24"/>
    <case name="ipv6" prefix="2001:db8:1::/48"/>
  </cases>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="target" prefix="${prefix}"/>

    <expect from="target" to="sender" prefix="${prefix}" secure-path="64500" algorithms="1"
            requirement="rfc8205-4.2-construct" also-shows="rfc8205-4.1-update-for-each-as">
      <signature signer="64500" target="64497"/>
    </expect>
    <expect from="target" to="receiver" prefix="${prefix}" secure-path="64500" algorithms="1"
            requirement="rfc8205-4.2-construct"
            also-shows="rfc8205-4.1-update-for-each-as rfc8205-4.1-own-key
                        rfc8205-4.2-signed-octets rfc8608-2.1-reserved-not-sent
                        rfc8608-2.1-unassigned-not-sent rfc8608-2.2.1-p256-sha256
                        rfc8608-3.1-key-format rfc8608-4-der-signature">
      <signature signer="64500" target="64502"/>
    </expect>
  </steps>
</scenario>
