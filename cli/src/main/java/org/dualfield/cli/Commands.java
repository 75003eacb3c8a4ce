package org.dualfield.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dualfield.cli.convert.ConvertCommand;
import org.dualfield.cli.simulate.Info;
import org.dualfield.cli.simulate.Moments;
import org.dualfield.cli.simulate.Simulate;
import org.dualfield.cli.study.StudyCommand;
import org.dualfield.cli.theory.TheoryCommand;
import org.dualfield.cli.validate.Validate;
import org.dualfield.cli.variogram.Variogram;
import picocli.CommandLine;

/** The list of commands. */
final class Commands {
  private Commands() {}

  /** Returns the class of each command by its name, in the order of the help. */
  private static Map<String, Class<?>> all() {
    var all = new LinkedHashMap<String, Class<?>>();
    all.put("simulate", Simulate.class);

    all.put("validate", Validate.class);

    all.put("variogram", Variogram.class);

    all.put("info", Info.class);

    all.put("moments", Moments.class);

    all.put("theory", TheoryCommand.class);

    all.put("study", StudyCommand.class);

    // convert
    all.put("convert", ConvertCommand.class);

    return all;
  }

  /** Reading a command's annotations takes time, so a known first word loads only its own. */
  static CommandLine parser(Object root, String firstWord) {
    var line = new CommandLine(root);
    Map<String, Class<?>> all = all();
    for (Map.Entry<String, Class<?>> command : all.entrySet()) {
      if (command.getKey().equals(firstWord) || !all.containsKey(firstWord)) {
        line.addSubcommand(command.getKey(), command.getValue());
      }
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setInterpolateVariables(false)
        .setUsageHelpLongOptionsMaxWidth(24);
  }
}
