// Runs a script file on Qt's JavaScript engine, which has no shell of its own.
#include <QCoreApplication>
#include <QFile>
#include <QJSEngine>
#include <cstdio>

// What a script prints is a debug message. The others are the engine's warnings.
static void write(QtMsgType type, const QMessageLogContext &, const QString &line) {
  std::fprintf(type == QtDebugMsg ? stdout : stderr, "%s\n", qUtf8Printable(line));
  std::fflush(stdout);
}

int main(int argc, char **argv) {
  QCoreApplication application(argc, argv);
  QFile file(application.arguments().last());
  if (file.fileName() == "--version") return std::puts("Qt " QT_VERSION_STR) < 0;
  if (!file.open(QIODevice::ReadOnly)) return 2;

  qInstallMessageHandler(write);
  QJSEngine engine;
  engine.installExtensions(QJSEngine::ConsoleExtension);
  QStringList trace;
  QJSValue result = engine.evaluate(QString::fromUtf8(file.readAll()), file.fileName(), 1, &trace);
  if (!trace.isEmpty() || result.isError()) {
    std::fprintf(stderr, "%s\n", qUtf8Printable(result.toString()));
    return 1;
  }
  // Promise jobs are posted events.
  QCoreApplication::processEvents(QEventLoop::AllEvents, 60000);
}
