<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.tessera.charts" name="Tessera"/>
    <view id="org.tessera.charts.results" name="Results" category="org.tessera.charts" icon="icons/results.svg"
        class="org.tessera.charts.internal.views.ResultsView"/>
    <view id="org.tessera.charts.distribution" name="Distribution" category="org.tessera.charts" icon="icons/distribution.svg"
        class="org.tessera.charts.internal.views.DistributionView"/>
    <view id="org.tessera.charts.comparison" name="Comparison" category="org.tessera.charts" icon="icons/comparison.svg"
        class="org.tessera.charts.internal.views.ComparisonView"/>
    <view id="org.tessera.charts.convergence" name="Convergence" category="org.tessera.charts" icon="icons/convergence.svg"
        class="org.tessera.charts.internal.views.ConvergenceView"/>
    <view id="org.tessera.charts.points" name="Points" category="org.tessera.charts" icon="icons/points.svg"
        class="org.tessera.charts.internal.views.PointsView"/>
    <view id="org.tessera.charts.sensitivity" name="Sensitivity" category="org.tessera.charts" icon="icons/sensitivity.svg"
        class="org.tessera.charts.internal.views.SensitivityView"/>
  </extension>
</plugin>
