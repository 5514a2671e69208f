<?xml version="1.0" encoding="UTF-8"?>
<!-- FRR 8.2 with BGPsec: github.com/colinbs/frr, built with RTRlib's BGPsec. -->
<target format="1" name="frr-bgpsec" extends="frr" program="/usr/local/sbin/bgpd" labs="mininet">
  <features add="bgpsec" remove="roles strict-roles dual-as second-cache"/>
  <bgpsec receive="ipv4"/>
  <!-- It only logs its BGPsec verdict. -->
  <verdicts community="origin" cannot-drop="bgpsec"/>

  <version pattern="bgpd version (8\.2\S*)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="bgpd.conf">rpki
 rpki retry_interval 1
 rpki cache {{cache_address}} {{cache_port}} preference 1
exit</file>
  <file name="bgpd.conf" append="true" template="frr.mustache"/>
  <key name="{{ski}}.der" format="der"/>
  <insert at="router">{{#keys}}bgpsec privkey {{dir}}/{{ski}}.der
 bgpsec privkey ski {{ski}}
{{/keys}}</insert>
  <insert at="neighbour">{{#bgpsec_send_ipv4}}neighbor {{remote_address}} capability bgpsec send ipv4{{/bgpsec_send_ipv4}}</insert>
  <insert at="neighbour">{{#bgpsec_send_ipv6}}neighbor {{remote_address}} capability bgpsec send ipv6{{/bgpsec_send_ipv6}}</insert>
  <insert at="neighbour">{{#bgpsec_receive_ipv4}}neighbor {{remote_address}} capability bgpsec receive ipv4{{/bgpsec_receive_ipv4}}</insert>

  <start>
    <mount at="/var/tmp"/>
    <arg>{{program}}</arg> <arg>-Z</arg> <arg>-S</arg> <arg>-n</arg> <arg>-P0</arg>
    <arg>-f</arg> <arg>{{dir}}/bgpd.conf</arg>
    <arg>-i</arg> <arg>{{dir}}/bgpd.pid</arg>
    <arg>--vty_socket={{dir}}</arg>
    <arg>--log=stdout</arg>
    <arg>-M</arg> <arg>rpki</arg>
  </start>
</target>
