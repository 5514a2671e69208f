<?xml version="1.0" encoding="UTF-8"?>
<!-- QuaggaSRx, from NIST BGP-SRx. The program is PREFIX/sbin/bgpd of an installed copy; srx_server
     and the crypto library are taken from the same PREFIX. It waits 30 s before it tries a lost
     cache again, whatever the Retry Interval. -->
<target format="1" name="quagga-srx" program="/usr/local/sbin/bgpd" lag-ms="1500" idle-ms="30000">
  <features>
    ipv6 origin aspa-11 bgpsec local-as local-as-modes confederation route-server route-reflector
    extended-messages leak originate
  </features>
  <!-- It reads ASPAs in the older PDU only, and by design ignores a ROA for a documentation AS. -->
  <rtr version="2" documentation-roas="false"/>
  <verdicts effect="aspa origin bgpsec"/>

  <setting name="srx evaluation bgpsec distributed">Public keys come over RTR, not from files.</setting>
  <setting name="srx policy ... ignore undefined">
    On only where a scenario rejects by that verdict, so that a route waits for it.
  </setting>
  <setting name="attribute-unchanged">
    Toward a route server's clients, as route-server-client would give each a table of its own.
  </setting>
  <setting name="bgp bestpath compare-routerid">A tie would go to the older route.</setting>
  <setting name="no zebra, disable-connected-check, and no bgp network import-check">
    The lab has no IGP and no FIB.
  </setting>
  <setting name="advertisement-interval 0">Routes would wait up to 30 s to go out.</setting>
  <setting name="timers connect 1">Sessions come back sooner.</setting>

  <template-keeps requirement="rfc9234-3.1-valley-free">
    Its filters mark routes from providers and peers with a community, and export by that.
  </template-keeps>
  <template-keeps requirement="aspa11-6-reject">It sets srx policy aspa ignore invalid.</template-keeps>

  <version pattern="bgpd version (0\.[56]\.\S+)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="bgpd.conf" template="quagga-srx.mustache"/>
  <file name="srx_server.conf">
    verbose = true;
    loglevel = 4;
    sync = true;
    port = 17900;
    console: { port = 17901; password = "unused"; };
    rpki: { host = "{{cache_address}}"; port = {{cache_port}}; router_protocol = 2; };
    bgpsec: { sync_logging = true; srxcryptoapi_cfg = "{{dir}}/srxcryptoapi.conf"; };
    mode: { no-sendqueue = true; no-receivequeue = false; };
  </file>

  <!-- Public keys come over RTR. bgpd reads the installed copy of this file, so it is mounted over it. -->
  <file name="srxcryptoapi.conf">
    library_conf = "bgpsec_openssl";
    key_vault = "{{dir}}/keys/";
    key_ext_private = "der";
    key_ext_public = "cert";
    bgpsec_openssl: {
      library_name = "libSRxBGPSecOpenSSL.so";
      init_value = "PRIV:{{dir}}/private-keys.txt";
    };
  </file>
  <file name="private-keys.txt">{{#keys}}{{key_as}}-SKI: {{ski}}
{{/keys}}</file>
  <key name="keys/{{ski_path}}.der" format="der"/>
  <key name="keys/{{ski_path}}.cert" format="certificate"/>

  <start ready-port="17900">
    <env name="LD_LIBRARY_PATH">{{program_dir}}/../lib64/srx:{{program_dir}}/../lib/srx</env>
    <arg>{{program_dir}}/../bin/srx_server</arg> <arg>-f</arg> <arg>{{dir}}/srx_server.conf</arg>
  </start>
  <start>
    <env name="LD_LIBRARY_PATH">{{program_dir}}/../lib64/srx:{{program_dir}}/../lib/srx</env>
    <mount at="{{program_dir}}/../etc/srxcryptoapi.conf" file="{{dir}}/srxcryptoapi.conf"/>
    <arg>{{program}}</arg> <arg>-n</arg> <arg>-P0</arg>
    <arg>-u</arg> <arg>root</arg> <arg>-g</arg> <arg>root</arg>
    <arg>-f</arg> <arg>{{dir}}/bgpd.conf</arg>
    <arg>-i</arg> <arg>{{dir}}/bgpd.pid</arg>
  </start>
</target>
