@param PathView path
<span><strong>${path.passed()}</strong> of ${path.katas().size()} passed</span>
<svg class="meter" aria-hidden="true"><rect width="${100 * path.passed() / Math.max(1, path.katas().size())}%" height="100%"/></svg>
