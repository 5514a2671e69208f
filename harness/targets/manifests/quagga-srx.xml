<?xml version="1.0" encoding="UTF-8"?>
<!-- QuaggaSRx, from NIST BGP-SRx. The program is PREFIX/sbin/bgpd of an installed copy; srx_server
     and the crypto library are taken from the same PREFIX. -->
<target format="1" name="quagga-srx" program="/usr/local/sbin/bgpd" lag-ms="1500" idle-ms="10000">
  <features>ipv6 bgpsec route-reflector leak originate</features>
  <rtr version="2"/>
  <verdicts effect="bgpsec"/>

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
