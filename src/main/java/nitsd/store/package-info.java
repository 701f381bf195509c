/** Small JSON files that outlast crashes, full disks and other versions of the program. */
package nitsd.store;
