#pragma once

#include <QTextBrowser>

namespace meshdeck::ui {

/// Shows one page of the manual, and follows its links to others.
class ManualView : public QTextBrowser {
    Q_OBJECT

public:
    ManualView();

    /// `link` is a page's file, with or without a `#` and a heading's anchor.
    void showPage(const QString& link);
    [[nodiscard]] const QString& file() const { return m_file; }

Q_SIGNALS:
    void pageChanged();

private:
    void follow(const QUrl& link);
    void styleBlocks();
    void styleTables();
    void fitPictures();

    QString m_file;
};

} // namespace meshdeck::ui
