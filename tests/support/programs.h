#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace meshdeck::test {

struct Outcome {
    int status = -1; ///< -1 if it crashed or did not end.
    QString out;
    QString error;

    [[nodiscard]] QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }
};

/// A child process that is killed when this goes.
class Process : public QProcess {
public:
    /// One of ours if it is in the build's bin folder, and otherwise one on the PATH.
    Process(const QString& program, const QStringList& arguments);
    ~Process() override;
    Q_DISABLE_COPY_MOVE(Process)

    Outcome finish(int millis = 60'000);
};

/// The text of a PDF file, as Poppler reads it.
[[nodiscard]] QString textOfPdf(const QString& path);

/// A data directory of its own, and `meshdeck-cli` at work on it.
class CliFixture {
public:
    CliFixture();

    /// Starts the service and waits until it is ready. Gives its address; empty if it did not start.
    QString serve(const QStringList& options = {"--admit", "all"}, const QString& listen = "127.0.0.1:0");
    /// As `kill -9`; returns once it is gone.
    void killService() { m_service.reset(); }
    [[nodiscard]] Process& service() const { return *m_service; }

    [[nodiscard]] std::unique_ptr<Process> start(const QStringList& arguments) const;
    [[nodiscard]] Outcome run(const QStringList& arguments) const;
    /// Runs a command that must succeed. If it does not, the test fails with the command's error.
    void require(const QStringList& arguments) const;
    /// These two also fail the test if their command does.
    [[nodiscard]] QJsonArray devices(const QString& filter = {}) const;
    [[nodiscard]] qint64 counter(const QString& name) const;
    [[nodiscard]] QString file(const QString& name) const { return m_root.filePath(name); }

private:
    [[nodiscard]] Outcome runOrFail(const QStringList& arguments) const;

    QTemporaryDir m_root;
    std::unique_ptr<Process> m_service;

public:
    QString data;
    QString coap; ///< The service's standard endpoints, if it has them.
    QString coaps;
    QString schc;
};

} // namespace meshdeck::test
