<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="frr-testing" extends="frr" program="/usr/lib/frr/bgpd"/>
