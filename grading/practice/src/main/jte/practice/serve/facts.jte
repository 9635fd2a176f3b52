@import stepwise.engine.catalog.About
@param About about
<span class="facts"><span class="level" data-level="${about.difficulty()}"><i></i><i></i><i></i>${about.difficulty()}</span><span>${about.minutes()} min</span><span>${about.track()}</span></span>
