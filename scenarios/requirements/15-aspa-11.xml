<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="ASPA verification -11"
               revision="draft-ietf-sidrops-aspa-verification-11"
               url="https://datatracker.ietf.org/doc/html/draft-ietf-sidrops-aspa-verification-11"
               needs="aspa-11">
  <must id="aspa11-4-by-family" section="4" keyword="none" binds="router">
    verify a route by the ASPAs of its own family
  </must>
  <must id="aspa11-5.1.1-remove-route-server" section="5.1.1" keyword="none" binds="router">
    take a non-transparent route server's AS off the path first
  </must>
  <must id="aspa11-5.5-algorithms" section="5.5" keyword="MUST" binds="router">
    apply the upstream and downstream algorithms
  </must>
  <must id="aspa11-6-reject" section="6" keyword="MUST" binds="router">
    reject an Invalid route
  </must>
</specification>
