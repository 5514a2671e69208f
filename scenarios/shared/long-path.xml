<?xml version="1.0" encoding="UTF-8"?>
<!-- A Secure_Path of 36 segments, near the most that 4,096 octets hold. The nth newest is AS 65600
     + n, between the sender (64497) and the origin (64496). -->
<fragment format="1">
  <let name="long-path"
       value="64497 65602 65603 65604 65605 65606 65607 65608 65609 65610 65611 65612 65613 65614
              65615 65616 65617 65618 65619 65620 65621 65622 65623 65624 65625 65626 65627 65628
              65629 65630 65631 65632 65633 65634 65635 64496"/>
</fragment>
