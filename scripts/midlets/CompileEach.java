import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Runs ecj once for each line of tab-separated arguments on standard input, in one JVM. */
public class CompileEach {
  public static void main(String[] arguments) throws IOException {
    BufferedReader jobs = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    PrintWriter messages = new PrintWriter(System.err, true);
    boolean succeeded = true;
    for (String job = jobs.readLine(); job != null; job = jobs.readLine()) {
      succeeded &= BatchCompiler.compile(job.split("\t"), messages, messages, null);
    }
    System.exit(succeeded ? 0 : 1);
  }
}
