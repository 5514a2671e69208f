<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 4724" title="Graceful restart" revision="rfc4724"
               url="https://www.rfc-editor.org/rfc/rfc4724" needs="graceful-restart">
  <must id="rfc4724-4-end-of-rib" section="4" keyword="MUST" binds="router">
    end its first update of each family with an End-of-RIB marker
  </must>
  <must id="rfc4724-4-notification" section="4" keyword="MUST" binds="router">
    keep no route of a session that a NOTIFICATION ended
  </must>
  <must id="rfc4724-4.1-restarting" section="4.1" keyword="MUST" binds="router"
        untestable="A scenario cannot restart the target with its forwarding state.">
    keep forwarding through its own restart, and choose no route until its neighbours have sent theirs
  </must>
  <must id="rfc4724-4.2-retain" section="4.2" keyword="MUST" binds="router">
    keep a neighbour's routes when its connection ends with no NOTIFICATION
  </must>
  <must id="rfc4724-4.2-restart-time" section="4.2" keyword="MUST" binds="router">
    remove them if the neighbour is not back within its Restart Time
  </must>
  <must id="rfc4724-4.2-forwarding-lost" section="4.2" keyword="MUST" binds="router">
    remove them at once if the neighbour comes back without its forwarding state
  </must>
  <must id="rfc4724-4.2-remove-stale" section="4.2" keyword="MUST" binds="router">
    at the End-of-RIB marker, remove those that the neighbour has not sent again
  </must>
</specification>
