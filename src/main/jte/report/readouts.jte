@import java.util.List
@param List<List<String>> rows
<dl class="readouts">
@for(List<String> row : rows)
  <div class="${row.get(1).length() > 120 ? "long" : null}"><dt>${row.get(0)}</dt><dd>${row.get(1)}</dd></div>
@endfor
</dl>
