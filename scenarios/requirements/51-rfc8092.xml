<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8092" title="Large communities" revision="rfc8092"
               url="https://www.rfc-editor.org/rfc/rfc8092" needs="large-communities">
  <should id="rfc8092-3-transitive" section="3" keyword="none" binds="sender">
    pass a route's large communities on, where no policy changes them
  </should>
  <must id="rfc8092-3-no-repeats" section="3" keyword="MUST NOT" binds="sender">
    send each large community once, however often it came
  </must>
  <must id="rfc8092-6-length" section="6" keyword="SHALL" binds="router">
    treat a route as withdrawn unless the attribute holds one or more whole values
  </must>
  <must id="rfc8092-6-any-value" section="6" keyword="MUST NOT" binds="router">
    take a route whose large communities repeat, or name a reserved AS
  </must>
</specification>
