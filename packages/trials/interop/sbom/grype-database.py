"""Writes a Grype database (schema 6) of made-up advisories. Usage: grype-database.py FILE CVE=VENDOR:PRODUCT..."""
import json
import sqlite3
import sys

TABLES = {
    "db_metadata": "build_timestamp datetime NOT NULL, model integer NOT NULL, revision integer NOT NULL, addition integer NOT NULL",
    "providers": "id text PRIMARY KEY",
    "blobs": "id integer PRIMARY KEY, value text NOT NULL",
    "vulnerability_handles": "id integer PRIMARY KEY, name text NOT NULL, status text NOT NULL, provider_id text NOT NULL, blob_id integer",
    "cpes": "id integer PRIMARY KEY, part text NOT NULL, vendor text, product text NOT NULL",
    "affected_cpe_handles": "id integer PRIMARY KEY, vulnerability_id integer NOT NULL, cpe_id integer, blob_id integer",
}

db = sqlite3.connect(sys.argv[1])
for table, columns in TABLES.items():
    quoted = ",".join("`%s` %s" % tuple(column.split(" ", 1)) for column in columns.split(", "))
    db.execute(f"CREATE TABLE `{table}` ({quoted})")


def add(table, *values):
    return db.execute(f"INSERT INTO {table} VALUES ({','.join('?' * len(values))})", values).lastrowid


add("db_metadata", "2026-01-01 00:00:00+00:00", 6, 1, 4)
add("providers", "nvd")
cpes = {}
for advisory in sys.argv[2:]:
    name, product = advisory.split("=")
    cpes[product] = cpes.get(product) or add("cpes", None, "a", *product.split(":"))
    handle = add("vulnerability_handles", None, name, "active", "nvd", add("blobs", None, json.dumps({"id": name})))
    affected = {"cves": [name], "ranges": [{"version": {"constraint": "< 100"}}]}
    add("affected_cpe_handles", None, handle, cpes[product], add("blobs", None, json.dumps(affected)))
db.commit()
