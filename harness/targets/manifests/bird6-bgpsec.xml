<?xml version="1.0" encoding="UTF-8"?>
<!-- BIRD 1.6 is one program for each family. This is the one that is built for IPv6. -->
<target format="1" name="bird6-bgpsec" extends="bird-bgpsec" program="/usr/local/sbin/bird6"
        ipv4="false">
  <features add="ipv6"/>

  <setting name="listen bgp dual">The lab's sessions run over IPv4.</setting>
  <insert at="global">listen bgp dual;</insert>
  <insert at="address">::ffff:</insert>
</target>
