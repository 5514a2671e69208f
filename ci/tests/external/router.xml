<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="bench-router">
  <features>origin aspa roles leak</features>
  <rtr version="2"/>
  <verdicts community="aspa origin"/>
  <version is="2"/>

  <file name="bird.conf">
    roa4 table roas_ipv4; roa6 table roas_ipv6; aspa table aspas;
    include "{{dir}}/router.conf";
  </file>
  <file name="router.conf" template="../../../harness/targets/manifests/bird.mustache"/>
  <file name="idle.conf">router id 1.1.1.1; protocol device {}</file>

  <external cache="192.168.1.1">
    <port local="192.168.1.1" remote="192.168.1.2"/>
    <port local="192.168.2.1" remote="192.168.2.2"/>
    <port local="192.168.3.1" remote="192.168.3.2"/>
    <port local="192.168.4.1" remote="192.168.4.2"/>
    <set-up><arg>./configure</arg> <arg>{{dir}}/bird.conf</arg></set-up>
    <tear-down><arg>./configure</arg> <arg>{{dir}}/idle.conf</arg></tear-down>
  </external>
</target>
