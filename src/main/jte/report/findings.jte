@import java.util.List
@import org.millwright.advice.*
@import org.millwright.document.Spelling
@import org.millwright.report.html.AdviceView
@param AdviceView view
@param List<Finding> findings
@if(!findings.isEmpty())
<ul class="findings">
@for(Finding finding : findings)
  <li>
    @if(finding.role() == Finding.Role.OBSERVATION)
    @template.report.mark(of = finding.severity())
    @else
    @template.report.mark(of = finding.role())
    @endif
    <p>@if(finding.severity() == Severity.WARN)<b>${view.say("report.severity." + Spelling.of(finding.severity()))}:</b> @endif${finding.message()}
      <small>${view.say("report.rule", finding.rule(), finding.source())}</small></p>
  </li>
@endfor
</ul>
@endif
