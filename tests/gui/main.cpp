#include "tests/support/runner.h"

#include <QApplication>

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    return meshdeck::test::runTests<QApplication>(argc, argv);
}
