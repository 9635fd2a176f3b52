@import stepwise.engine.result.Dimension
@param ResultPanel panel
@for(Dimension dimension : panel.dimensions())
@template.report.dimension(panel.section(), dimension)
@endfor
