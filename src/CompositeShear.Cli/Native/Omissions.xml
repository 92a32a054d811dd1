<!-- Left out of the native library, where a call to one of these methods throws. -->
<linker>
  <!-- Word and Excel would make it much larger, and slower to build. PDF starts a browser, which is left to the runtime that owns the process. -->
  <assembly fullname="CompositeShear.Reports">
    <type fullname="CompositeShear.Reports.Word.DocxWriter">
      <method signature="System.Byte[] Write(CompositeShear.Reports.Model.Document)" body="remove" />
    </type>
    <type fullname="CompositeShear.Reports.Excel.XlsxWriter">
      <method signature="System.Byte[] Write(System.Collections.Generic.IReadOnlyList`1&lt;CompositeShear.Reports.Excel.Worksheet&gt;,System.String,CompositeShear.Reports.PaperSize)" body="remove" />
    </type>
    <type fullname="CompositeShear.Reports.Pdf.PdfPrinter">
      <method signature="System.Byte[] Print(System.String,System.String,System.Nullable`1&lt;System.TimeSpan&gt;,System.Threading.CancellationToken)" body="remove" />
    </type>
  </assembly>
  <!-- OxyPlot can read a plot's data from properties by name, which the compiler cannot follow. No plot of ours does. -->
  <assembly fullname="OxyPlot">
    <type fullname="OxyPlot.TypeExtensions">
      <method signature="System.Reflection.PropertyInfo GetRuntimeProperty(System.Type,System.String)" body="remove" />
    </type>
  </assembly>
</linker>
