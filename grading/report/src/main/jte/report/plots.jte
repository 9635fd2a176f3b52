@import stepwise.engine.result.*
@param Check check
@for(Evidence.Curve curve : MeasuredGrowth.curves(check))
@if(!curve.points().isEmpty())
!{Plot plot = new Plot(curve, check.passed());}
<figure>
<svg class="plot" viewBox="0 0 ${Plot.WIDTH} ${Plot.HEIGHT}" role="img" aria-label="${plot.description()}">
<text x="2" y="10">${curve.unit()}${curve.each().isEmpty() ? "" : " for each " + curve.each()}</text>
<text class="middle" x="${(Plot.LEFT + Plot.RIGHT) / 2}" y="${Plot.HEIGHT - 4}">size n (both axes are logarithmic)</text>
@for(Plot.Tick tick : plot.costTicks())
<path class="grid" d="M${Plot.LEFT} ${tick.at()}H${Plot.RIGHT}"/><text class="end" x="${Plot.LEFT - 9}" y="${tick.at() + 4}">${tick.label()}</text>
@endfor
@for(Plot.Tick tick : plot.sizeTicks())
<path class="grid" d="M${tick.at()} ${Plot.TOP}V${Plot.BOTTOM}"/><text class="middle" x="${tick.at()}" y="${Plot.BOTTOM + 17}">${tick.label()}</text>
@endfor
<g class="reference"><polyline points="${Plot.polyline(plot.reference())}"/>
@for(Plot.Mark mark : plot.reference())
<rect x="${mark.x() - 4}" y="${mark.y() - 4}" width="8" height="8"/>
@endfor
</g>
<g class="own"><polyline points="${Plot.polyline(plot.own())}"/>
@for(Plot.Mark mark : plot.own())
@if(mark.stopped())
<path d="M${mark.x()} ${mark.y() - 7}l6 11h-12z"/>
@else
<circle cx="${mark.x()}" cy="${mark.y()}" r="3.5"/>
@endif
@endfor
</g>
<g class="bound"><polyline points="${Plot.polyline(plot.bound())}"/></g>
</svg>
<figcaption>
<span><svg class="own" aria-hidden="true"><polyline points="0,7 26,7"/><circle cx="13" cy="7" r="3.5"/></svg> yours: ${curve.measured()}${curve.family().isEmpty() ? "" : ", on " + curve.family()}</span>
@if(!curve.reference().isEmpty())
<span><svg class="reference" aria-hidden="true"><polyline points="0,7 26,7"/><rect x="9" y="3" width="8" height="8"/></svg> reference: ${curve.referenceMeasured()}</span>
@endif
<span><svg class="bound" aria-hidden="true"><polyline points="0,7 26,7"/></svg> bound: ${curve.bound()}</span>
@if(plot.wasStopped())
<span><svg class="own" aria-hidden="true"><path d="M13 1l6 11h-12z"/></svg> stopped early</span>
@endif
</figcaption>
</figure>
<details class="numbers">
<summary>The slope is graded, not the height. See the counts</summary>
<table>
<thead><tr><th scope="col" class="number">n</th><th scope="col" class="number">your ${curve.unit()}</th>@if(!curve.reference().isEmpty())<th scope="col" class="number">reference</th>@endif</tr></thead>
<tbody>
@for(int n : plot.sizes)
<tr><td class="number">${Plot.number(n)}</td><td class="number">${Plot.cost(curve.points(), n)}</td>@if(!curve.reference().isEmpty())<td class="number">${Plot.cost(curve.reference(), n)}</td>@endif</tr>
@endfor
</tbody>
</table>
</details>
@endif
@endfor
