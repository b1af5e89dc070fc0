import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openstreetmap.josm.data.Preferences;
import org.openstreetmap.josm.data.coor.LatLon;
import org.openstreetmap.josm.data.osm.DataSet;
import org.openstreetmap.josm.data.osm.Node;
import org.openstreetmap.josm.data.preferences.JosmBaseDirectories;
import org.openstreetmap.josm.data.preferences.JosmUrls;
import org.openstreetmap.josm.data.projection.ProjectionRegistry;
import org.openstreetmap.josm.data.projection.Projections;
import org.openstreetmap.josm.data.validation.TestError;
import org.openstreetmap.josm.data.validation.tests.MapCSSTagChecker;
import org.openstreetmap.josm.gui.tagging.presets.TaggingPreset;
import org.openstreetmap.josm.gui.tagging.presets.TaggingPresetItem;
import org.openstreetmap.josm.gui.tagging.presets.TaggingPresetMenu;
import org.openstreetmap.josm.gui.tagging.presets.TaggingPresetReader;
import org.openstreetmap.josm.gui.tagging.presets.items.KeyedItem;
import org.openstreetmap.josm.spi.preferences.Config;

/**
 * Drives JOSM without a screen: `presets FILE LANGUAGE` or `rules FILE`. It reads one tag set a
 * line as a URL query, and writes rows of URL-encoded cells parted by tabs.
 */
public class Probe {
  static final PrintStream OUT = System.out;

  static String encode(Object text) {
    return URLEncoder.encode(String.valueOf(text), StandardCharsets.UTF_8);
  }

  static void row(Object... cells) {
    List<String> encoded = new ArrayList<>();
    for (Object cell : cells) encoded.add(encode(cell));
    OUT.println(String.join("\t", encoded));
  }

  static String query(Map<String, String> tags) {
    return tags.entrySet().stream()
        .map(tag -> encode(tag.getKey()) + "=" + encode(tag.getValue()))
        .collect(Collectors.joining("&"));
  }

  static Node nodeOf(String query) {
    Node node = new Node(LatLon.ZERO);
    for (String tag : query.split("&")) {
      String[] parts = tag.split("=", -1);
      node.put(
          URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
          URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
    }
    new DataSet().addPrimitive(node);
    return node;
  }

  static void presets(String file, List<Node> nodes) throws Exception {
    TaggingPresetReader.setLoadIcons(false);
    for (TaggingPreset preset : TaggingPresetReader.readAll(file, true)) {
      if (preset instanceof TaggingPresetMenu) continue;
      row("preset", preset.name, preset.getLocaleName());
      for (TaggingPresetItem item : preset.data) {
        if (!(item instanceof KeyedItem)) continue;
        KeyedItem keyed = (KeyedItem) item;
        row("control", preset.name, keyed.key, keyed.locale_text, String.join("|", keyed.getValues()));
      }
      for (int index = 0; index < nodes.size(); index++) {
        if (preset.test(nodes.get(index))) row("match", preset.name, index);
      }
    }
  }

  static void rules(String file, List<Node> nodes) throws Exception {
    MapCSSTagChecker checker = new MapCSSTagChecker();
    for (Throwable error : checker.addMapCSS(file).parseErrors) throw new Exception(error);
    for (int index = 0; index < nodes.size(); index++) {
      Node node = nodes.get(index);
      List<TestError> errors = new ArrayList<>(checker.getErrorsForPrimitive(node, true));
      for (TestError error : errors) {
        row("finding", index, error.getMessage(), error.getSeverity().name(), error.getDescription());
      }
      for (TestError error : errors) {
        if (error.isFixable()) error.getFix().executeCommand();
      }
      row("fixed", index, query(node.getKeys()));
    }
  }

  public static void main(String[] args) throws Exception {
    System.setOut(System.err);
    Preferences.main().enableSaveOnPut(false);
    Config.setPreferencesInstance(Preferences.main());
    Config.setBaseDirectoriesProvider(JosmBaseDirectories.getInstance());
    Config.setUrlsProvider(JosmUrls.getInstance());
    ProjectionRegistry.setProjection(Projections.getProjectionByCode("EPSG:4326"));
    if (args.length > 2) java.util.Locale.setDefault(new java.util.Locale(args[2]));
    List<Node> nodes =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
            .lines()
            .map(Probe::nodeOf)
            .collect(Collectors.toList());
    if (args[0].equals("presets")) presets(args[1], nodes);
    else rules(args[1], nodes);
    OUT.flush();
    System.exit(0);
  }
}
